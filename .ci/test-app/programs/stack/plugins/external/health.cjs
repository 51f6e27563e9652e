module.exports = require('@headgate/fastify').healthChecks;
