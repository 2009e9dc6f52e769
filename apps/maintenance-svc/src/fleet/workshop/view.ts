export { viewed, type View } from '@remise/service';
