// Choosing the station's lot by its barcode.
import {listenToScanner} from './scanner.js';

const field = document.getElementById('scan');

listenToScanner(field, typed => {
  field.value = typed;
  field.form.requestSubmit();
  field.select();
});
