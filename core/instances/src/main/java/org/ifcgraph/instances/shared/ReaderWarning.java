package org.ifcgraph.instances.shared;

/**
 * A fault that the STEP reader met in a model's file.
 *
 * @param stepId the instance at fault, or -1 if there is none or it is not known
 * @param message the description, which starts with the title of the kind of warning
 */
public record ReaderWarning(long stepId, String message) {}
