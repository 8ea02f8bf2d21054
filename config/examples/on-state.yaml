# yaml-language-server: $schema=../schema/request.schema.json
# The ON state |0> + 0.5|3>. The quotes keep YAML 1.1 libraries from reading true.
name: on-state
target:
  "on": {photons: 3, amplitude: 0.5}
maxSqueezingDb: 10
