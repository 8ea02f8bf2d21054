exhaustive: !!python/object/apply:numpy._core.multiarray.scalar
- !!python/object/apply:numpy.dtype
  args:
  - b1
  - false
  - true
  state: !!python/tuple
  - 3
  - '|'
  - null
  - null
  - null
  - -1
  - -1
  - 0
- !!binary |
  AQ==
maxSqueezingDb: !!python/object/apply:numpy._core.multiarray.scalar
- !!python/object/apply:numpy.dtype
  args:
  - f4
  - false
  - true
  state: !!python/tuple
  - 3
  - <
  - null
  - null
  - null
  - -1
  - -1
  - 0
- !!binary |
  AAAQQQ==
name: !!python/object/apply:numpy._core.multiarray.scalar
- !!python/object/apply:numpy.dtype
  args:
  - U6
  - false
  - true
  state: !!python/tuple
  - 3
  - <
  - null
  - null
  - null
  - 24
  - 4
  - 8
- !!binary |
  ZAAAAHUAAABtAAAAcAAAAGUAAABkAAAA
patterns: !!python/object/apply:numpy._core.multiarray._reconstruct
  args:
  - &id002 !!python/name:numpy.ndarray ''
  - !!python/tuple
    - 0
  - !!binary |
    Yg==
  state: !!python/tuple
  - 1
  - !!python/tuple
    - 1
    - 1
  - &id001 !!python/object/apply:numpy.dtype
    args:
    - i8
    - false
    - true
    state: !!python/tuple
    - 3
    - <
    - null
    - null
    - null
    - -1
    - -1
    - 0
  - false
  - !!binary |
    AgAAAAAAAAA=
seed: !!python/object/apply:numpy._core.multiarray.scalar
- *id001
- !!binary |
  AQAAAAAAIAA=
target:
  fock: !!python/object/apply:numpy._core.multiarray._reconstruct
    args:
    - *id002
    - !!python/tuple
      - 0
    - !!binary |
      Yg==
    state: !!python/tuple
    - 1
    - !!python/tuple
      - 3
    - !!python/object/apply:numpy.dtype
      args:
      - c16
      - false
      - true
      state: !!python/tuple
      - 3
      - <
      - null
      - null
      - null
      - -1
      - -1
      - 0
    - false
    - !!binary |
      MzMzMzMz4z8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAJqZmZmZmek/
  squeezing: !!python/object/apply:numpy._core.multiarray.scalar
  - !!python/object/apply:numpy.dtype
    args:
    - f8
    - false
    - true
    state: !!python/tuple
    - 3
    - <
    - null
    - null
    - null
    - -1
    - -1
    - 0
  - !!binary |
    AAAAAAAA0D8=
