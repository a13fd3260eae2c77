/** Errors, threads, progress and cancellation: what every other package builds on. */
package org.debacl.api;
