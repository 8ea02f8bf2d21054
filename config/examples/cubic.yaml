# yaml-language-server: $schema=../schema/request.schema.json
# A cubic phase state, by as many photons as do best at a fidelity of 0.99.
name: cubic
target:
  cubic: {gamma: 0.1, squeezing: 0.2}
minFidelity: 0.99
maxSqueezingDb: 10
