/** Speed and memory, against peers and between the project's own methods. */
package org.debacl.bench.speed;
