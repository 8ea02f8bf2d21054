# yaml-language-server: $schema=../schema/request.schema.json
# The NOON state of three photons in two modes.
name: noon
target:
  fock: {"3,0": 1, "0,3": 1}
