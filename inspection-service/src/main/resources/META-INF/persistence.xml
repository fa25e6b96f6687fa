<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.2">
  <persistence-unit name="epd-inspect" transaction-type="RESOURCE_LOCAL">
    <class>org.epdinspect.service.access.AccountRow</class>
    <class>org.epdinspect.service.access.SessionRow</class>
    <class>org.epdinspect.service.access.TokenRow</class>
    <class>org.epdinspect.service.audit.AuditRow</class>
    <class>org.epdinspect.service.event.EventRow</class>
    <class>org.epdinspect.service.idempotency.AnswerRow</class>
    <class>org.epdinspect.service.inspection.EvidenceRow</class>
    <class>org.epdinspect.service.inspection.InspectionRow</class>
    <class>org.epdinspect.service.inspection.ReviewRow</class>
    <class>org.epdinspect.service.lot.ListedSerialRow</class>
    <class>org.epdinspect.service.lot.LotRow</class>
    <class>org.epdinspect.service.lot.SwitchingRow</class>
    <class>org.epdinspect.service.lot.UnitRow</class>
    <class>org.epdinspect.service.model.ProfileRow</class>
    <exclude-unlisted-classes>true</exclude-unlisted-classes>
    <properties>
      <property name="hibernate.physical_naming_strategy" value="org.hibernate.boot.model.naming.PhysicalNamingStrategySnakeCaseImpl"/>
      <property name="hibernate.query.in_clause_parameter_padding" value="true"/>
    </properties>
  </persistence-unit>
</persistence>
