// Zod tries `new Function` unless it is told not to, and the content security policy forbids that.
// It reads this object when it loads, so setting it here keeps Zod out of the first chunk.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });
