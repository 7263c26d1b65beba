%YAML 1.1
--- # a map
image: "caf\xE9 \u56F3\
  \ a.png"
notes: |
  it's [free]
more: {a: [1, 'b''c'], "d": e}
origin: !!seq
- 1
- '2'
- .nan
resolution: >-
  0.1
negate: true
mode: scale
...
