package org.crosspoint.model.io;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.Nullable;

/** Lets any EMF editor, Sirius included, load and save {@code .xpnet} files as {@link XpnetFiles} does. */
public final class XpnetResourceFactory implements Resource.Factory {
    @Override
    public Resource createResource(@Nullable URI uri) {
        return new XpnetResource(uri);
    }
}
