<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.crosspoint.analysis.solvers">
    <solver class="com.example.mg1.Mg1Solver"/>
  </extension>
</plugin>
