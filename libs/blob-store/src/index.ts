export { BlobExists, BlobMissing, type BlobStore, type Bytes } from './blob-store';
export { openFolderBlobStore } from './folder-blob-store';
export { openGridFsBlobStore } from './gridfs-blob-store';
