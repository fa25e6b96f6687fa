create trigger audit_is_append_only before update, delete on audit
  for each row call 'org.epdinspect.service.audit.AppendOnlyTrigger';
