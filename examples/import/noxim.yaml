# Noxim's settings for two rows of four tiles.
mesh_dim_x: 4
mesh_dim_y: 2
buffer_depth: 6
n_virtual_channels: 2
flit_size: 64
clock_period_ps: 500
routing_algorithm: XY
min_packet_size: 4
max_packet_size: 6
packet_injection_rate: 0.02
probability_of_retransmission: 0.02
traffic_distribution: TRAFFIC_SHUFFLE
