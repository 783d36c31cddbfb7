<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.crosspoint.analysis.solvers">
    <solver class="org.crosspoint.solver.delta.ExactSolver"/>
    <solver class="org.crosspoint.solver.delta.RenewalSolver"/>
  </extension>
</plugin>
