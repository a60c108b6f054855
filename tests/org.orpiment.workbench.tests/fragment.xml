<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.orpiment.visualization.visualizations">
    <visualization class="org.example.faulty.FaultyView"/>
  </extension>
</fragment>
