module.exports = require('@headgate/fastify').maintenanceMode;
