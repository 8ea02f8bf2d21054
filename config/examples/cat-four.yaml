# yaml-language-server: $schema=../schema/request.schema.json
# The superposition of up to six photons that is closest to a cat of four components.
name: cat-four
target:
  cat: {amplitude: 1.7, components: 4}
maxPhotons: 6
