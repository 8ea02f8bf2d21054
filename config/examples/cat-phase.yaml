# yaml-language-server: $schema=../schema/request.schema.json
# The cat with a relative phase of 90 degrees, which has both parities, squeezed by 3 dB.
name: cat-phase
target:
  cat: {amplitude: 1.5, phase: 1.5707963267948966, squeezing: -0.345}
maxPhotons: 2
