# floogen traffic for tiles.yml. The memories lie one step east of the last column.
traffic_flows:
  - name: load
    initiator: [0, 0]
    endpoint: [3, 0]
    rw: read
    narrow_burst: {number: 10, length: 1}
    wide_burst: {number: 40, length: 16}
  - name: store
    initiator: [1, 1]
    endpoint: [3, 1]
    rw: write
    narrow_burst: {number: 0, length: 1}
    wide_burst:
      - {number: 20, length: 16}
      - {number: 10, length: 4}
