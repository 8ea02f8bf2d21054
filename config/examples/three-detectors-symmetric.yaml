# yaml-language-server: $schema=../schema/request.schema.json
# A given control matrix that treats all detectors alike: the paper's Fig. 6(c) at n = 5.
name: three-detectors-symmetric
control:
  B:
    - [0, 1, 1, 1]
    - [1, 2, 1, 1]
    - [1, 1, 2, 1]
    - [1, 1, 1, 2]
patterns: [[5, 5, 5]]
