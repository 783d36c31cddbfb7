# A floogen configuration: a mesh of compute tiles, with a memory at the east end of each row.
name: tiles
description: "${columns} by ${rows} tiles"
network_type: narrow-wide

params:
  columns: 3
  rows: 2
  wide_bits: "${8 * 32}"

routing:
  route_algo: XY

protocols:
  - &control {name: control, type: narrow, protocol: AXI4, data_width: 32, addr_width: 32, id_width: 2, user_width: 1}
  - {<<: *control, name: data, type: wide, data_width: "${wide_bits}"}

endpoints:
  - name: tile
    array: ["${columns}", "${rows}"]
    addr_range: {base: 0x1000_0000, size: 0x10_0000}
    mgr_port_protocol: [control, data]
    sbr_port_protocol: [control, data]
  - name: dram
    array: ["${rows}"]
    addr_range: {base: 0x8000_0000, size: 0x1000_0000}
    sbr_port_protocol: [control, data]

routers:
  - name: router
    array: ["${columns}", "${rows}"]
    degree: 5

connections:
  - src: tile
    dst: router
    src_range: &everywhere [[0, "${columns - 1}"], [0, "${rows - 1}"]]
    dst_range: *everywhere
    dst_dir: Eject
  - src: dram
    dst: router
    src_range: [[0, "${rows - 1}"]]
    dst_range: [["${columns - 1}", "${columns - 1}"], [0, "${rows - 1}"]]
    dst_dir: East
