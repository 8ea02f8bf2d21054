# yaml-language-server: $schema=../schema/request.schema.json
# For "herald sweep": the probability with the strongest squeezer held at each value.
name: psi6-pinned
target:
  fock: {0: 1, 2: 1, 4: 1, 6: 1}
patterns: [[3, 3], [4, 2]]
