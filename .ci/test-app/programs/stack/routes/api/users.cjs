module.exports = async function users(app) {
  const user = async (request) => ({ id: request.params.id });
  app.route({ method: ['GET', 'OPTIONS'], url: '/users/:id', handler: user }).get('/orders/:id', user);
};
