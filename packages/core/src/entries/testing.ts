export { type Fixture, type FixturesFile, type FixtureTest, fixtureTests } from '../client/fixture-tests.ts';
