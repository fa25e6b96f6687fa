// After a refused scan, the next one replaces it instead of being appended.
document.addEventListener('problem', ({target}) => {
  const field = target.closest('form')?.querySelector('[name=serial]');
  field?.focus();
  field?.select();
});
