<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.2">
  <persistence-unit name="epd-inspect" transaction-type="RESOURCE_LOCAL">
    <properties>
      <property name="hibernate.physical_naming_strategy" value="org.hibernate.boot.model.naming.PhysicalNamingStrategySnakeCaseImpl"/>
      <property name="hibernate.query.in_clause_parameter_padding" value="true"/>
    </properties>
  </persistence-unit>
</persistence>
