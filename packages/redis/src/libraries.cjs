// An app that brings its own client never loads this one. See `late` in core.
exports.requireIoredis = () => require('ioredis');
