# yaml-language-server: $schema=../schema/request.schema.json
# The weak cubic state, at the fidelity and squeezing of its published circuit.
name: weak-cubic
target:
  weakCubic: {a: 0.53}
minFidelity: 0.99825
maxSqueezingDb: 6.167
