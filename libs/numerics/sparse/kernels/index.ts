// V8 optimises a function only for its next call. So the inner ones are exported too, which keeps them from being
// merged into a caller that runs once.
export * from './eliminate';
export * from './factorise';
export * from './layout';
export * from './product';
export * from './residual';
export * from './substitute';
export * from './update';
