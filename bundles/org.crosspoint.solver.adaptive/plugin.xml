<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.crosspoint.analysis.solvers">
    <solver class="org.crosspoint.solver.adaptive.AdaptiveCubeSolver"/>
  </extension>
</plugin>
