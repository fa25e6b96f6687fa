// Choosing the station's lot by its barcode.
import {listenToScanner} from './scanner.js';
import {strayScan} from './stray-scan.js';

const field = document.getElementById('scan');

const stray = strayScan();
if (stray) {
  document.querySelector('#kept b').textContent = stray.typed;
  document.getElementById('kept').hidden = false;
}

listenToScanner(field, typed => {
  field.value = typed;
  field.form.requestSubmit();
  field.select();
});
