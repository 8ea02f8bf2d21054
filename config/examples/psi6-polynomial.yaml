# yaml-language-server: $schema=../schema/request.schema.json
# The paper's own route to the damping, here with its Lagrange system for a squeezing limit.
name: psi6-polynomial
target:
  fock: {0: 1, 2: 1, 4: 1, 6: 1}
patterns: [[3, 3], [4, 2]]
maxSqueezingDb: 8
method: polynomial
