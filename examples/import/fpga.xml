<architecture>
  <!-- The rest of a VTR architecture describes the FPGA, and is passed over. -->
  <noc link_bandwidth="6.4e10" link_latency="1e-9" router_latency="2e-9" noc_router_tile_name="noc_router">
    <mesh startx="10" starty="10" endx="90" endy="70" size="3"/>
  </noc>
</architecture>
