/** NumPy's .npy and .npz files. */
package org.debacl.io.numpy;
