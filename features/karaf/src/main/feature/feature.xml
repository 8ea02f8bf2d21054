<?xml version="1.0" encoding="UTF-8"?>
<features name="herald-${project.version}" xmlns="http://karaf.apache.org/xmlns/features/v1.6.0">
  <!-- The one feature that deploying the archive installs. -->
  <feature name="herald" version="${project.version}" description="Herald with its commands and reports">
    <feature version="${project.version}">herald-commands</feature>
    <feature version="${project.version}">herald-report</feature>
    <feature version="${project.version}">herald-exact</feature>
    <feature version="${project.version}">herald-events</feature>
  </feature>

  <feature name="herald-core" version="${project.version}" description="The solver, optimizer, exporter and simulator services" install="manual">
    <feature>scr</feature>
    <bundle>mvn:org.herald/herald-api/${project.version}</bundle>
    <bundle>mvn:org.herald/herald-linalg/${project.version}</bundle>
    <bundle>mvn:org.herald/herald-solver/${project.version}</bundle>
    <bundle>mvn:org.herald/herald-exporter/${project.version}</bundle>
    <bundle>mvn:org.herald/herald-simulator/${project.version}</bundle>
    <bundle>mvn:org.herald/herald-optimizer/${project.version}</bundle>
  </feature>

  <feature name="herald-documents" version="${project.version}" description="Requests, results and hardware profiles as files" install="manual">
    <feature version="${project.version}">herald-core</feature>
    <bundle>mvn:org.herald/herald-documents/${project.version}</bundle>
  </feature>

  <feature name="herald-commands" version="${project.version}" description="The herald: commands" install="manual">
    <feature version="${project.version}">herald-documents</feature>
    <config name="org.apache.karaf.command.acl.herald">
      # Who may run the herald: commands. A viewer may compute and look, but not write hardware or files, or join a cluster.
      * = manager,admin
      apply = manager,admin
      apply[/(?s)(?!.*--write).*/] = viewer,manager,admin
      restore = manager,admin
      restore[/(?s)(?!.*--write).*/] = viewer,manager,admin
      front = manager,admin
      front[/(?s)(?!.*--(out|checkpoint|exhaustive|cluster)).*/] = viewer,manager,admin
      tolerance = viewer,manager,admin
      outcomes = viewer,manager,admin
      status = viewer,manager,admin
      usage = viewer,manager,admin
      design = manager,admin
      design[/(?s)(?!.*--(out|checkpoint|exhaustive|cluster)).*/] = viewer,manager,admin
      sweep = manager,admin
      sweep[/(?s)(?!.*--(out|checkpoint|exhaustive|cluster)).*/] = viewer,manager,admin
      export = manager,admin
      export[/(?s)(?!.*--(out|checkpoint|exhaustive|cluster)).*/] = viewer,manager,admin
      solve = manager,admin
      solve[/(?s)(?!.*--(out|checkpoint|exhaustive|cluster)).*/] = viewer,manager,admin
      decompose = manager,admin
      decompose[/(?s)(?!.*--(out|checkpoint|exhaustive|cluster)).*/] = viewer,manager,admin
      simulate = manager,admin
      simulate[/(?s)(?!.*--(out|checkpoint|exhaustive|cluster)).*/] = viewer,manager,admin
    </config>
    <bundle>mvn:org.herald/herald-commands/${project.version}</bundle>
    <conditional>
      <condition>shell</condition>
      <bundle>mvn:org.herald/herald-karaf-shell/${project.version}</bundle>
    </conditional>
  </feature>

  <feature name="herald-events" version="${project.version}" description="Designs and applies for Event Admin and the log" install="manual">
    <feature version="${project.version}">herald-core</feature>
    <bundle>mvn:org.herald/herald-events/${project.version}</bundle>
  </feature>

  <feature name="herald-http" version="${project.version}" description="The HTTP service, on Karaf's own server" install="manual">
    <feature version="${project.version}" prerequisite="true">herald-http-loopback</feature>
    <feature>http</feature>
    <feature>http-whiteboard</feature>
    <feature version="${project.version}">herald-commands</feature>
    <feature version="${project.version}">herald-report</feature>
    <bundle>mvn:org.herald/herald-http/${project.version}</bundle>
  </feature>

  <!-- Karaf's server would listen on every interface. A host that has configured it already keeps its own settings. -->
  <feature name="herald-http-loopback" version="${project.version}" description="Part of herald-http" install="manual">
    <config name="org.ops4j.pax.web">
      org.osgi.service.http.port = 8181
      org.ops4j.pax.web.listening.addresses = 127.0.0.1
    </config>
  </feature>

  <feature name="herald-report" version="${project.version}" description="The HTML report" install="manual">
    <feature version="${project.version}">herald-documents</feature>
    <bundle>mvn:org.herald/herald-report/${project.version}</bundle>
  </feature>

  <feature name="herald-exact" version="${project.version}" description="Exact solving of rational systems" install="manual">
    <feature version="${project.version}">herald-core</feature>
    <bundle>mvn:org.herald/herald-exact/${project.version}</bundle>
  </feature>

  <feature name="herald-epics" version="${project.version}" description="An instrument on EPICS Channel Access" install="manual">
    <feature version="${project.version}">herald-core</feature>
    <bundle>mvn:org.epics/jca/${jca.version}</bundle>
    <bundle>mvn:org.herald/herald-epics/${project.version}</bundle>
  </feature>

  <feature name="herald-example" version="${project.version}" description="A small lab module" install="manual">
    <feature version="${project.version}">herald-documents</feature>
    <bundle>mvn:org.herald/herald-example/${project.version}</bundle>
  </feature>

  <feature name="herald-cluster" version="${project.version}" description="Work shared out to Hazelcast members" install="manual">
    <feature version="${project.version}">herald-core</feature>
    <!-- A dependency, which keeps it out of the archive. -->
    <bundle dependency="true">mvn:com.hazelcast/hazelcast/${hazelcast.version}</bundle>
    <bundle>mvn:org.herald/herald-cluster/${project.version}</bundle>
  </feature>

  <!-- Karaf defines its scr feature but does not ship these bundles of it. Listing them puts them into the archive. -->
  <feature name="herald-offline-scr" version="${project.version}" description="Not for installing" install="manual">
    <bundle>mvn:org.osgi/org.osgi.service.component/1.5.1</bundle>
    <bundle>mvn:org.apache.felix/org.apache.felix.scr/2.2.6</bundle>
    <bundle>mvn:org.apache.felix/org.apache.felix.inventory/1.1.0</bundle>
    <bundle>mvn:org.apache.felix/org.apache.felix.webconsole.plugins.ds/2.2.0</bundle>
    <bundle>mvn:org.apache.karaf.scr/org.apache.karaf.scr.management/${karaf.version}</bundle>
    <bundle>mvn:org.apache.karaf.scr/org.apache.karaf.scr.state/${karaf.version}</bundle>
  </feature>
</features>
