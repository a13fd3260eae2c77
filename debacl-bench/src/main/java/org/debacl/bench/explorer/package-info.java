/** How quickly the explorer opens and answers, in headless Chromium. */
package org.debacl.bench.explorer;
