/** Tests for components: the contract that each must meet, a ready context, and awkward data. */
package org.debacl.testkit;
