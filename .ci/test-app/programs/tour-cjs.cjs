require('./tour.cjs')(require('./modules.cjs'), process.env, process.cwd()).then(console.log);
