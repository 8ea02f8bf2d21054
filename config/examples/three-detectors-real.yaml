# yaml-language-server: $schema=../schema/request.schema.json
# A given real control matrix: the paper's Fig. 6(b) at n = 5.
name: three-detectors-real
control:
  B:
    - [0, 1, 1, 1]
    - [1, 1, 6/7, -5/11]
    - [1, 6/7, 1, 2/3]
    - [1, -5/11, 2/3, 1]
patterns: [[5, 5, 5]]
