<plugin>
  <extension point="org.orpiment.io.formats">
    <format class="org.example.faulty.Faulty"/>
    <format class="org.example.faulty.Missing"/>
  </extension>
  <extension point="org.orpiment.preprocessing.steps"><step class="org.example.faulty.Faulty"/></extension>
  <extension point="org.orpiment.identification.identifiers"><identifier class="org.example.faulty.Faulty"/></extension>
  <extension point="org.orpiment.separation.separators"><separator class="org.example.faulty.Faulty"/></extension>
  <extension point="org.orpiment.separation.distortions"><distortion class="org.example.faulty.Faulty"/></extension>
  <extension point="org.orpiment.pca.reductions"><reduction class="org.example.faulty.Faulty"/></extension>
  <extension point="org.orpiment.mixtures.criteria"><criterion class="org.example.faulty.Faulty"/></extension>
  <extension point="org.orpiment.io.libraries"><library class="org.example.faulty.Faulty"/></extension>
  <extension point="org.orpiment.report.reports"><report class="org.example.faulty.Faulty"/></extension>
  <extension point="org.orpiment.visualization.visualizations"><visualization class="org.example.faulty.Faulty$Witness"/></extension>
</plugin>
