# yaml-language-server: $schema=../schema/request.schema.json
# A given complex control matrix: the paper's Fig. 6(a) at n = 5.
name: three-detectors-complex
control:
  B:
    - [0, 1, 1, 1]
    - [1, 1i, 6/7, -5/11]
    - [1, 6/7, 1i, 2/3]
    - [1, -5/11, 2/3, 1i]
patterns: [[5, 5, 5]]
