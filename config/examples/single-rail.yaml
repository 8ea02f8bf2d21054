# yaml-language-server: $schema=../schema/request.schema.json
# Two entangled single-rail qubits, |11> + w|00> with w = 0.5.
name: single-rail
target:
  fock: {"0,0": 0.5, "1,1": 1}
