<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="solvers" name="Solvers" schema="schema/solvers.exsd"/>
</plugin>
