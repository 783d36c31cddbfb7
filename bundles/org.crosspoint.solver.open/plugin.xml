<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.crosspoint.analysis.solvers">
    <solver class="org.crosspoint.solver.open.OpenSolver"/>
    <solver class="org.crosspoint.solver.open.GeneralSolver"/>
  </extension>
</plugin>
