# yaml-language-server: $schema=../schema/request.schema.json
# A squeezed superposition. The output squeezing comes out of the same 10 dB as everything else.
name: psi6-squeezed
target:
  fock: {0: 1, 2: 1, 4: 1, 6: 1}
  squeezing: 0.4
maxSqueezingDb: 10
