import {buildLibraryIfStale} from './build';

buildLibraryIfStale();
