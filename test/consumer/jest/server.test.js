// Runs under Jest with no configuration at all, so in its Node environment.
test('the entries for a server load', () => {
  expect(require('@belfry/core/server').serve).toEqual(expect.any(Function));
  expect(require('@belfry/core/nats').nats).toEqual(expect.any(Function));
});
