import { largeJobs } from './jobs/large';
import { serve } from './serve';

serve(largeJobs);
