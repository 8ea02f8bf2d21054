# yaml-language-server: $schema=../schema/request.schema.json
# The squeezed superposition of up to five photons that is closest to an odd cat.
name: cat
target:
  cat: {amplitude: 2.5, parity: odd}
photons: 5
maxSqueezingDb: 15
